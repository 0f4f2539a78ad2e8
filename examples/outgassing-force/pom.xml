<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>outgassing-force</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Volute's update site, as built in this checkout. Elsewhere, pass -Dvolute.site=URL. -->
    <volute.site>file:${maven.multiModuleProjectDirectory}/../../releng/org.volute.site/target/repository</volute.site>
  </properties>

  <modules>
    <module>bundle</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository><id>volute</id><layout>p2</layout><url>${volute.site}</url></repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <!-- Turns @Component into the XML that registers the service. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><enabled>true</enabled><dsVersion>1.4</dsVersion></configuration>
      </plugin>
    </plugins>
  </build>
</project>
