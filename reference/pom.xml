<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bitgrade</groupId>
    <artifactId>bitgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>bitgrade-reference</artifactId>
  <description>One model solution for each exercise.</description>

  <dependencies>
    <dependency>
      <groupId>bitgrade</groupId>
      <artifactId>bitgrade-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
