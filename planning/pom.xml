<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.skycell</groupId>
    <artifactId>skycell-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>planning</artifactId>
  <name>Skycell planning</name>
  <description>The front door: a request goes in, and a verified result comes out.</description>

  <dependencies>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>sites</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>backend-dp</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
