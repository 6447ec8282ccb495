package org.faceplate.it.karaf;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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

  private static Option maven(String key, String value) {
    return editConfigurationFilePut(
        "etc/org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn." + key, value);
  }
}
