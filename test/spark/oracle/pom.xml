<project xmlns="http://maven.apache.org/POM/4.0.0">
  <!-- Only a list of jars: homes.ts copies them into a folder that serves as SPARK_HOME. -->
  <modelVersion>4.0.0</modelVersion>
  <groupId>sparksize</groupId>
  <artifactId>oracle</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala}</artifactId>
      <version>${spark}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-yarn_${scala}</artifactId>
      <version>${spark}</version>
    </dependency>
    <!-- The ResourceManager needs it. -->
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <version>1.78.1</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>kubernetes</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-kubernetes_${scala}</artifactId>
          <version>${spark}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
