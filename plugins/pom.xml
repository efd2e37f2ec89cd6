<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lotka</groupId>
    <artifactId>lotka</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>lotka-plugins</artifactId>
  <description>What every bundled plugin shares: its manifest, and its libraries in lib/.</description>
  <packaging>pom</packaging>

  <modules>
    <module>numerics</module>
    <module>models/academic-stress</module>
    <module>models/delayed-predators</module>
    <module>models/school-competition</module>
    <module>solvers/explicit</module>
    <module>solvers/fractional</module>
    <module>analyses/simulation</module>
    <module>analyses/stability</module>
    <module>outputs/text</module>
    <module>outputs/figures</module>
    <module>executors/threads</module>
    <module>solvers/adaptive</module>
    <module>analyses/proofs</module>
    <module>analyses/epidemics</module>
    <module>analyses/sensitivity</module>
    <module>analyses/bifurcation</module>
    <module>analyses/attractors</module>
    <module>analyses/overview</module>
    <module>outputs/report</module>
    <module>models/classics</module>
    <module>formats/xppaut</module>
    <module>formats/sbml</module>
  </modules>

  <properties>
    <plugin.dependencies/>
    <!-- The distribution takes what is in this folder. -->
    <plugin.folder>${project.build.directory}/plugin</plugin.folder>
    <plugin.libraries>lib</plugin.libraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lotka</groupId>
      <artifactId>lotka-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.lotka</groupId>
      <artifactId>lotka-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${plugin.folder}</outputDirectory>
          <archive>
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>${plugin.libraries}/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Requires>${project.version}</Plugin-Requires>
              <Plugin-Dependencies>${plugin.dependencies}</Plugin-Dependencies>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${plugin.folder}/${plugin.libraries}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <modules>
        <module>executors/spark</module>
      </modules>
    </profile>
  </profiles>
</project>
