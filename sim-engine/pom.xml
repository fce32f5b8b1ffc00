<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gluesim</groupId>
    <artifactId>gluesim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sim-engine</artifactId>
  <description>The event kernel, timing checks, cause tracing and the corner search</description>

  <dependencies>
    <dependency>
      <groupId>org.gluesim</groupId>
      <artifactId>netlists</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
