<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.esgrating</groupId>
    <artifactId>esg-rating</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>esg-rating-ws</artifactId>
  <packaging>war</packaging>
  <description>The SOAP interface, generated from its WSDL contracts.</description>

  <dependencies>
    <dependency>
      <groupId>org.esgrating</groupId>
      <artifactId>esg-rating-ejb</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.sun.xml.ws</groupId>
      <artifactId>jaxws-rt</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
    </dependency>
    <!-- The generated mappers are plain Java, and need neither of these at run time. -->
    <dependency>
      <groupId>org.mapstruct</groupId>
      <artifactId>mapstruct</artifactId>
      <version>${mapstruct.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- From Java 23 on, the compiler no longer looks for processors on the class path. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.mapstruct</groupId>
              <artifactId>mapstruct-processor</artifactId>
              <version>${mapstruct.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.sun.xml.ws</groupId>
        <artifactId>jaxws-maven-plugin</artifactId>
        <version>4.0.3</version>
        <executions>
          <execution>
            <goals>
              <goal>wsimport</goal>
            </goals>
            <configuration>
              <!-- Every *.wsdl here is compiled, with the binding files in src/jaxws. -->
              <wsdlDirectory>${project.basedir}/src/main/webapp/WEB-INF/wsdl</wsdlDirectory>
              <!-- Only the unused client stubs read it. Without it they would hold the path of the checkout. -->
              <wsdlLocation>WEB-INF/wsdl/</wsdlLocation>
              <!-- SOAP 1.2 bindings count as an extension. -->
              <extension>true</extension>
              <xnocompile>true</xnocompile>
              <vmArgs>
                <vmArg>-XX:TieredStopAtLevel=1</vmArg>
              </vmArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <configuration>
          <!-- For the fuzzer in bench. -->
          <attachClasses>true</attachClasses>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
