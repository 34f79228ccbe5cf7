<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>target/oledqa.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>bin/oledqa</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>bin/oledqa.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>windows</lineEnding></file>
    <file><source>README.md</source></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
    <fileSet>
      <directory>examples</directory>
      <excludes><exclude>*/target/**</exclude></excludes>
    </fileSet>
    <fileSet><directory>firmware</directory></fileSet>
    <fileSet><directory>fixtures/examples</directory></fileSet>
    <fileSet><directory>fixtures/instruments</directory></fileSet>
    <fileSet><directory>src/main/firmware</directory></fileSet>
    <fileSet>
      <directory>target/classes/META-INF/third-party</directory>
      <outputDirectory>third-party</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
