package org.faceplate.launcher;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The launcher's side of the web bundle, whose classes live in the framework. */
final class WebPage {
  static final String PID = "faceplate.web";
  static final String PORTS = "faceplate.web.ports";

  private static final String REPORTER = "(component.name=org.faceplate.web.WebComponent)";

  private WebPage() {}

  /** Returns the framework property that has the page served on the first of these that is free. */
  static Map<String, String> on(List<Integer> ports) throws Failure {
    for (int port : ports) {
      if (port < 0 || port > 65_535) {
        throw new Failure("--http cannot be " + port + "; use a port up to 65535, or 0 for any");
      }
    }
    return ports.isEmpty()
        ? Map.of()
        : Map.of(PORTS, ports.stream().map(String::valueOf).collect(joining(",")));
  }

  /** Returns the page's address, or fails with the reason why it is not served. */
  static String address(Gateway gateway) throws Failure {
    try {
      ServiceReference<?>[] found = gateway.context().getAllServiceReferences(null, REPORTER);
      if (found == null) {
        throw new Failure("there is no page; put org.faceplate.web.jar into the folder bundles");
      }
      Object report = ((List<?>) call(gateway.context().getService(found[0]), "reports")).get(0);
      Object address = ((Map<?, ?>) call(report, "details")).get("address");
      if (address == null) {
        throw new Failure("the page cannot be served: " + call(report, "reason"));
      }
      return address.toString();
    } catch (InvalidSyntaxException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
