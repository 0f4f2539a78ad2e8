<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.volute</groupId>
    <artifactId>org.volute.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Plain JUnit tests that wire several bundles together by their constructors. -->
  <artifactId>org.volute.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.revapi</groupId><artifactId>revapi-java</artifactId><version>0.28.4</version><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>7.1.0</version><scope>test</scope></dependency>
  </dependencies>
</project>
