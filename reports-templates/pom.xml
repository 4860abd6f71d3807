<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bitgrade</groupId>
    <artifactId>bitgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>bitgrade-reports-templates</artifactId>
  <description>FreeMarker templates and styles of the reports.</description>
</project>
