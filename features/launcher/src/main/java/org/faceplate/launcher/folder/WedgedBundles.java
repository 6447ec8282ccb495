package org.faceplate.launcher.folder;

import java.util.Collection;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps bundles that cannot be stopped from standing in their successors' way. */
record WedgedBundles(Set<Bundle> wedged) implements org.osgi.framework.hooks.resolver.ResolverHook {
  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.removeIf(other -> isWedged(singleton) || isWedged(other));
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    candidates.removeIf(this::isWedged);
  }

  @Override
  public void end() {}

  private boolean isWedged(BundleCapability capability) {
    return wedged.contains(capability.getRevision().getBundle());
  }
}
