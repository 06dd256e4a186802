<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.esgrating</groupId>
    <artifactId>esg-rating-packaging</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>esg-rating-ear</artifactId>
  <packaging>ear</packaging>
  <description>The EAR for Payara Server.</description>

  <dependencies>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-ejb</artifactId>
      <version>${project.version}</version>
      <type>ejb</type>
    </dependency>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-web</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-ws</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>esg-rating</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-ear-plugin</artifactId>
        <configuration>
          <version>10</version>
          <applicationName>esg-rating</applicationName>
          <initializeInOrder>true</initializeInOrder>
          <defaultLibBundleDir>lib</defaultLibBundleDir>
          <outputFileNameMapping>@{artifactId}@@{dashClassifier?}@.@{extension}@</outputFileNameMapping>
          <modules>
            <ejbModule>
              <groupId>org.esgrating</groupId>
              <artifactId>esg-rating-ejb</artifactId>
            </ejbModule>
            <webModule>
              <groupId>org.esgrating</groupId>
              <artifactId>esg-rating-web</artifactId>
              <contextRoot>/</contextRoot>
            </webModule>
            <webModule>
              <groupId>org.esgrating</groupId>
              <artifactId>esg-rating-ws</artifactId>
              <contextRoot>/ws</contextRoot>
            </webModule>
          </modules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
