<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.esgrating</groupId>
    <artifactId>esg-rating-packaging</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>esg-rating-archive</artifactId>
  <packaging>pom</packaging>
  <description>The archive that runs outside the checkout, with only a JDK.</description>

  <!-- All is packed from files. These stand here to be built first, and to be listed in the bill of materials. -->
  <dependencies>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-micro</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- As poms, because a WAR hides its libraries. -->
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-micro</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-web</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-ws</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>fish.payara.extras</groupId>
      <artifactId>payara-micro</artifactId>
      <version>${payara.version}</version>
    </dependency>
    <!-- As a pom, because Maven keeps only one version of a jar. -->
    <dependency>
      <groupId>fish.payara.extras</groupId>
      <artifactId>payara-micro</artifactId>
      <version>${payara7.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>esg-rating</finalName>
    <plugins>
      <plugin>
        <groupId>org.cyclonedx</groupId>
        <artifactId>cyclonedx-maven-plugin</artifactId>
        <version>2.9.3</version>
        <configuration>
          <projectType>application</projectType>
          <includeProvidedScope>false</includeProvidedScope>
          <outputFormat>xml</outputFormat>
          <outputName>bom.cdx</outputName>
          <skipAttach>true</skipAttach>
          <skipNotDeployed>false</skipNotDeployed>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>makeBom</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <xslt in="${project.build.directory}/bom.cdx.xml" style="${project.basedir}/notices.xsl"
                      out="${project.build.directory}/THIRD-PARTY.txt"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors>
            <descriptor>archive.xml</descriptor>
          </descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
