<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bitgrade</groupId>
    <artifactId>bitgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bitgrade-api</artifactId>
  <description>The interfaces that students implement.</description>

  <build>
    <resources>
      <!-- A kit takes its stubs' Javadoc from the sources, and hands them on for IDEs to show. -->
      <resource>
        <directory>src/main/java</directory>
        <excludes>
          <exclude>**/package-info.java</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
