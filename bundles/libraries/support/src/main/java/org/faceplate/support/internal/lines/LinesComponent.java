package org.faceplate.support.internal.lines;

import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/** The life of a back end's factory component. A subclass adds its annotations and its back end. */
public abstract class LinesComponent {
  private final LinesLifecycle lines;

  /** Opens and registers the lines of one configuration. */
  protected LinesComponent(BundleContext context, BackEnd backEnd, Map<String, ?> properties) {
    lines = new LinesLifecycle(context, backEnd, properties);
  }

  /** Called by Declarative Services. */
  @Modified
  public final void modified(Map<String, Object> properties) {
    lines.configure(properties);
  }

  /** Called by Declarative Services. */
  @Deactivate
  public final void deactivate(int reason) {
    lines.close(reason);
  }
}
