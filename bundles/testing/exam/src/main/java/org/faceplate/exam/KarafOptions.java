package org.faceplate.exam;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ops4j.pax.exam.Option;

/**
 * What Karaf needs to start under Pax Exam. Only this class needs the Karaf container on the class
 * path.
 */
final class KarafOptions {
  private static final Pattern NAME =
      Pattern.compile("apache-karaf-(?:minimal-)?(.+)\\.(tar\\.gz|zip)");

  private KarafOptions() {}

  static Option of(Path distribution) {
    Matcher name = NAME.matcher(String.valueOf(distribution.getFileName()));
    if (!name.matches() || !Files.isRegularFile(distribution)) {
      throw new IllegalArgumentException(
          distribution + ": no Karaf archive; name a file like apache-karaf-4.4.10.tar.gz");
    }
    String version = name.group(1);
    return composite(
        karafDistributionConfiguration()
            .frameworkUrl(distribution.toUri().toString())
            .karafVersion(version)
            .name("Karaf")
            .unpackDirectory(new File("target/exam"))
            .useDeployFolder(false),
        configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
        editConfigurationFilePut(
            "etc/org.apache.karaf.features.cfg",
            "featuresBoot",
            "framework,log,feature,shell,bundle,config,kar,deployer"),
        editConfigurationFilePut("etc/config.properties", "karaf.shutdown.port", "-1"),
        // Pax Exam does not use bin/karaf, which would set these.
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
}
