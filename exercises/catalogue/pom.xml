<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bitgrade</groupId>
    <artifactId>bitgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bitgrade-catalogue</artifactId>
  <description>The statement, checks and known slips of each exercise.</description>

  <dependencies>
    <dependency>
      <groupId>bitgrade</groupId>
      <artifactId>bitgrade-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bitgrade</groupId>
      <artifactId>bitgrade-reference</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bitgrade</groupId>
      <artifactId>bitgrade-authoring</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>bitgrade</groupId>
      <artifactId>bitgrade-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
