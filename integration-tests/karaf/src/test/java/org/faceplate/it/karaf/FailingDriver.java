package org.faceplate.it.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;

/** A plug-in's component whose constructor throws. */
public final class FailingDriver {
  public FailingDriver() {
    throw new IllegalStateException("the driver is broken");
  }

  /** Returns a jar with a bundle's name that holds only this component. */
  static InputStream inPlaceOf(Bundle bundle) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", bundle.getSymbolicName());
    headers.putValue("Import-Package", "org.faceplate.spi.chip,org.osgi.framework");
    headers.putValue("Service-Component", "component.xml");
    String name = FailingDriver.class.getName();
    String entry = name.replace('.', '/') + ".class";
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(jar, manifest);
        InputStream code = FailingDriver.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("component.xml"));
      out.write(
          """
          <component xmlns="http://www.osgi.org/xmlns/scr/v1.4.0" name="failing.driver">
            <implementation xmlns="" class="%s"/>
          </component>
          """
              .formatted(name)
              .getBytes(UTF_8));
    }
    return new ByteArrayInputStream(jar.toByteArray());
  }
}
