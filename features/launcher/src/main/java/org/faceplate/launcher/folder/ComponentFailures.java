package org.faceplate.launcher.folder;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Asks Declarative Services which components have failed. Its classes are inside the framework. */
final class ComponentFailures {
  private static final String RUNTIME =
      "org.osgi.service.component.runtime.ServiceComponentRuntime";
  private static final int SATISFIED = 4;
  private static final int FAILED_ACTIVATION = 16;

  private ComponentFailures() {}

  /** Returns the cause for each of a bundle's components that cannot start, by its name. */
  static Map<String, String> of(Bundle bundle, BundleContext context) {
    Map<String, String> failures = new TreeMap<>();
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(RUNTIME, null);
      Object runtime =
          found == null || bundle.getState() != Bundle.ACTIVE ? null : context.getService(found[0]);
      if (runtime == null) {
        return failures;
      }
      Class<?> type = runtime.getClass().getClassLoader().loadClass(RUNTIME);
      for (Object component :
          (Collection<?>)
              type.getMethod("getComponentDescriptionDTOs", Bundle[].class)
                  .invoke(runtime, (Object) new Bundle[] {bundle})) {
        for (Object instance :
            (Collection<?>)
                type.getMethod("getComponentConfigurationDTOs", component.getClass())
                    .invoke(runtime, component)) {
          String name = field(component, "name").toString();
          if (field(instance, "state").equals(FAILED_ACTIVATION)) {
            failures.put(name, rootCause(String.valueOf(field(instance, "failure"))));
          } else if (field(instance, "state").equals(SATISFIED)) {
            unloadable(bundle, field(component, "implementationClass").toString())
                .ifPresent(why -> failures.put(name, why));
          }
        }
      }
      return failures;
    } catch (InvalidSyntaxException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A class that does not load, as one for a later Java, leaves its component merely satisfied. */
  private static Optional<String> unloadable(Bundle bundle, String type) {
    try {
      bundle.loadClass(type);
      return Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of(e.toString());
    }
  }

  private static String rootCause(String trace) {
    return trace
        .lines()
        .reduce(
            (cause, line) ->
                line.startsWith("Caused by: ") ? line.substring("Caused by: ".length()) : cause)
        .orElse(trace);
  }

  private static Object field(Object dto, String name) throws ReflectiveOperationException {
    return dto.getClass().getField(name).get(dto);
  }
}
