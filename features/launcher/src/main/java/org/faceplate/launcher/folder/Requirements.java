package org.faceplate.launcher.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Finds, from manifests alone, what a jar lacks, so that the one that runs need not stop to find
 * out.
 */
final class Requirements {
  private Requirements() {}

  /**
   * Returns why a jar cannot resolve, or would leave a running bundle unable to, if that is
   * certain.
   *
   * @param incoming all jars that are about to be installed with it, itself included
   * @param outgoing the bundle that each of them replaces
   */
  static Optional<String> unmet(
      BundleJar jar,
      Collection<BundleJar> incoming,
      Map<BundleJar, Bundle> outgoing,
      BundleContext context) {
    List<BundleCapability> offered = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      if (revision != null && !outgoing.containsValue(bundle)) {
        offered.addAll(revision.getDeclaredCapabilities(null));
      }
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
          .filter(need -> isUnmet(need, offered))
          .findFirst()
          .map(need -> "it cannot resolve, since no bundle offers " + describe(need))
          .or(
              () ->
                  users(outgoing.get(jar))
                      .filter(
                          need ->
                              !outgoing.containsValue(need.getRevision().getBundle())
                                  && isUnmet(need, offered))
                      .findFirst()
                      .map(
                          need ->
                              "the bundle "
                                  + need.getRevision().getSymbolicName()
                                  + " needs "
                                  + describe(need)
                                  + ", which it does not offer"));
    } catch (BundleException | RuntimeException e) {
      return Optional.of("its manifest is wrong: " + e.getMessage());
    }
  }

  /** Returns what running bundles get from one. */
  private static Stream<BundleRequirement> users(@Nullable Bundle bundle) {
    return Stream.ofNullable(bundle)
        .flatMap(giver -> Stream.ofNullable(giver.adapt(BundleWiring.class)))
        .flatMap(wiring -> wiring.getProvidedWires(null).stream())
        .map(wire -> wire.getRequirement());
  }

  private static boolean isUnmet(BundleRequirement need, List<BundleCapability> offered) {
    return isMandatory(need)
        && offered.stream()
            .noneMatch(
                offer -> offer.getNamespace().equals(need.getNamespace()) && need.matches(offer));
  }

  private static String describe(BundleRequirement need) {
    return need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, need.getNamespace());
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
