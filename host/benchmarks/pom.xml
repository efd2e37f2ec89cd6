<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lotka</groupId>
    <artifactId>lotka</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lotka-benchmarks</artifactId>
  <description>Speed and memory, as ratios to other programs within one run.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lotka</groupId>
      <artifactId>lotka-host</artifactId>
    </dependency>
  </dependencies>
</project>
