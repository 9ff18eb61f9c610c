<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.skycell</groupId>
    <artifactId>skycell-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>study</artifactId>
  <name>Skycell study</name>
  <description>Experiments: their design, folders, statistics and figures.</description>

  <properties>
    <!-- It has no API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>sites</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>planning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
