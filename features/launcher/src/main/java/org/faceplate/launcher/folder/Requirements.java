package org.faceplate.launcher.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Finds, from manifests alone, what a jar lacks, so that the one that runs need not stop to find
 * out.
 */
final class Requirements {
  private Requirements() {}

  /**
   * Returns why a jar cannot resolve, if that is certain.
   *
   * @param incoming all jars that are about to be installed with it, itself included
   */
  static Optional<String> unmet(
      BundleJar jar, Collection<BundleJar> incoming, BundleContext context) {
    List<BundleCapability> offered = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      Optional.ofNullable(bundle.adapt(BundleRevision.class))
          .ifPresent(revision -> offered.addAll(revision.getDeclaredCapabilities(null)));
    }
    for (BundleJar other : incoming) {
      try {
        offered.addAll(parse(other).getCapabilities());
      } catch (BundleException | RuntimeException reportedForThatJar) {
        // It offers nothing.
      }
    }
    try {
      return parse(jar).getRequirements().stream()
          .filter(Requirements::isMandatory)
          .filter(
              need ->
                  offered.stream()
                      .noneMatch(
                          offer ->
                              offer.getNamespace().equals(need.getNamespace())
                                  && need.matches(offer)))
          .findFirst()
          .map(
              need ->
                  "it cannot resolve, since no bundle offers "
                      + need.getDirectives()
                          .getOrDefault(Constants.FILTER_DIRECTIVE, need.getNamespace()));
    } catch (BundleException | RuntimeException e) {
      return Optional.of("its manifest is wrong: " + e.getMessage());
    }
  }

  private static ManifestParser parse(BundleJar jar) throws BundleException {
    return new ManifestParser(
        new org.apache.felix.framework.Logger(),
        Map.of(),
        null,
        new org.apache.felix.framework.util.StringMap(jar.headers()));
  }

  private static boolean isMandatory(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives
            .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
            .equals(Constants.RESOLUTION_MANDATORY)
        && directives
            .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
            .equals(Constants.EFFECTIVE_RESOLVE);
  }
}
