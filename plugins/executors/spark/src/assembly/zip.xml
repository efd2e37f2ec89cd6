<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/download</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>../../../host/dist/src/legal/licenses</directory>
      <outputDirectory>lotka-spark/licenses</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
