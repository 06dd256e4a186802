<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.esgrating</groupId>
    <artifactId>esg-rating-packaging</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>esg-rating-micro</artifactId>
  <packaging>war</packaging>
  <description>The same modules as one WAR, since Payara Micro cannot deploy an EAR.</description>

  <dependencies>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-ejb</artifactId>
      <version>${project.version}</version>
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
    <!-- Payara Micro has the JAX-WS API but no implementation. -->
    <dependency>
      <groupId>com.sun.xml.ws</groupId>
      <artifactId>jaxws-rt</artifactId>
      <!-- It has Jakarta Mail, so the WAR uses the server's copy as the EAR does. -->
      <exclusions>
        <exclusion>
          <groupId>org.eclipse.angus</groupId>
          <artifactId>angus-mail</artifactId>
        </exclusion>
        <exclusion>
          <groupId>jakarta.mail</groupId>
          <artifactId>jakarta.mail-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>esg-rating</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <configuration>
          <overlays>
            <overlay>
              <groupId>org.esgrating</groupId>
              <artifactId>esg-rating-web</artifactId>
            </overlay>
            <overlay>
              <groupId>org.esgrating</groupId>
              <artifactId>esg-rating-ws</artifactId>
              <!-- These assume the context root /ws; this module has its own sun-jaxws.xml. -->
              <excludes>
                <exclude>WEB-INF/web.xml</exclude>
                <exclude>WEB-INF/sun-jaxws.xml</exclude>
              </excludes>
            </overlay>
          </overlays>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>payara-micro</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>fish.payara.extras</groupId>
                  <artifactId>payara-micro</artifactId>
                  <version>${payara.version}</version>
                  <destFileName>payara-micro.jar</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>fish.payara.extras</groupId>
                  <artifactId>payara-micro</artifactId>
                  <version>${payara7.version}</version>
                  <destFileName>payara-micro-7.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
