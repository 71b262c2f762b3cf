<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sunkeeper</groupId>
    <artifactId>sunkeeper</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>sunkeeper-ejb</artifactId>
  <packaging>ejb</packaging>
  <description>The use cases: transactions, access checks, file intake and trained models.</description>

  <dependencies>
    <dependency>
      <groupId>org.sunkeeper</groupId>
      <artifactId>sunkeeper-persistence</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
    </dependency>
  </dependencies>
</project>
