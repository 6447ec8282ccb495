package org.faceplate.it.karaf;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.ops4j.pax.exam.Option;

/** Keeps a Karaf under Pax Exam to the staged repository and the loopback address. */
final class OfflineKaraf {
  private OfflineKaraf() {}

  static Option options() throws IOException {
    LoopbackRmi.premain("");
    System.setIn(InputStream.nullInputStream());
    return composite(
        systemTimeout(180_000),
        systemProperty("pax.exam.service.timeout").value("120000"),
        maven("offline", "true"),
        maven("repositories", ""),
        maven("localRepository", new File("target/empty-repository").getAbsolutePath()),
        maven(
            "defaultRepositories",
            new File("target/repo").toURI()
                + "@id=staged@snapshots,${karaf.home.uri}${karaf.default.repository}@id=system@snapshots"),
        vmOptions("-javaagent:" + LoopbackRmi.agent(), "-XX:TieredStopAtLevel=1"));
  }

  /** Returns those and all else for a Karaf that has no bundle of Faceplate yet. */
  static Option bare() throws IOException {
    String version = System.getProperty("karaf.version");
    return composite(
        karafDistributionConfiguration()
            .frameworkUrl(Path.of(System.getProperty("karaf.archive")).toUri().toString())
            .karafVersion(version)
            .name("Karaf")
            .unpackDirectory(new File("target/exam"))
            .useDeployFolder(false),
        configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
        options(),
        editConfigurationFilePut(
            "etc/org.apache.karaf.features.cfg",
            "featuresBoot",
            "framework,log,feature,shell,bundle,config,kar,deployer"),
        editConfigurationFilePut("etc/config.properties", "karaf.shutdown.port", "-1"),
        vmOptions(
            "--add-reads=java.xml=java.logging",
            "--add-exports=java.base/org.apache.karaf.specs.locator=java.xml,ALL-UNNAMED",
            "--patch-module=java.base=lib/endorsed/org.apache.karaf.specs.locator-"
                + version
                + ".jar",
            "--patch-module=java.xml=lib/endorsed/org.apache.karaf.specs.java.xml-"
                + version
                + ".jar",
            "--add-opens=java.base/java.security=ALL-UNNAMED",
            "--add-opens=java.base/java.net=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED"));
  }

  private static Option maven(String key, String value) {
    return editConfigurationFilePut(
        "etc/org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn." + key, value);
  }
}
