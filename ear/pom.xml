<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.esgrating</groupId>
    <artifactId>esg-rating</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>esg-rating-packaging</artifactId>
  <packaging>pom</packaging>
  <description>The EAR, the single WAR for Payara Micro, and the tests of both as deployed.</description>

  <modules>
    <module>server</module>
    <module>micro</module>
    <module>archive</module>
    <module>tests</module>
  </modules>
</project>
