<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.volute</groupId>
    <artifactId>org.volute.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.volute.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <!-- For the screenshots: -Dtest=Screenshots -Dvolute.images=DIR -Dvolute.theme=ID -->
    <volute.images>${project.build.directory}</volute.images>
    <volute.theme>org.eclipse.e4.ui.css.theme.e4_default</volute.theme>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.volute.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.volute.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration><compilerArgs combine.self="override"><arg>-nowarn</arg></compilerArgs></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.volute.ui.product</product>
          <appArgLine>-cssTheme ${volute.theme}</appArgLine>
          <systemProperties><volute.images>${volute.images}</volute.images></systemProperties>
          <environmentVariables><NO_AT_BRIDGE>1</NO_AT_BRIDGE></environmentVariables>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
