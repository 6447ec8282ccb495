package org.faceplate.web.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.Publication;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** A servlet on the container's HTTP Whiteboard, such as Pax Web or Felix HTTP. */
public final class WhiteboardServer implements Server {
  private static final String RUNTIME = "org.osgi.service.http.runtime.HttpServiceRuntime";

  private record Request(HttpServletRequest request, HttpServletResponse response)
      implements Exchange {
    @Override
    public String method() {
      return request.getMethod();
    }

    @Override
    public String path() {
      return request.getRequestURI();
    }

    @Override
    public String query() {
      return Objects.requireNonNullElse(request.getQueryString(), "");
    }

    @Override
    public Optional<String> header(String name) {
      return Optional.ofNullable(request.getHeader(name));
    }

    @Override
    public boolean isFromLoopback() {
      try {
        return InetAddress.getByName(request.getRemoteAddr()).isLoopbackAddress();
      } catch (UnknownHostException e) {
        return false;
      }
    }

    @Override
    public OutputStream respond(int status, Map<String, String> headers) throws IOException {
      response.setStatus(status);
      headers.forEach(response::setHeader);
      return response.getOutputStream();
    }
  }

  private static final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Exchange.Handler handler;

    PageServlet(Exchange.Handler handler) {
      this.handler = handler;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
      try {
        handler.handle(new Request(request, response));
      } catch (IOException clientLeft) {
        // That is how every stream of events ends, and the container would log it.
      }
    }
  }

  private final BundleContext context;
  private final Publication<Servlet> servlet;

  /** Registers the servlet. The Servlet API must be there. */
  public WhiteboardServer(BundleContext context, Exchange.Handler handler) {
    this.context = context;
    servlet = new Publication<>(context, Servlet.class);
    servlet.publish(
        new PageServlet(handler),
        Map.of(
            "osgi.http.whiteboard.servlet.name",
            "faceplate",
            "osgi.http.whiteboard.servlet.pattern",
            ROOT + "/*"));
  }

  @Override
  public String address() {
    return ROOT;
  }

  @Override
  public Status status() {
    try {
      return context.getAllServiceReferences(RUNTIME, null) == null
          ? NO_WHITEBOARD
          : Status.online("serving " + ROOT + " on the HTTP Whiteboard");
    } catch (InvalidSyntaxException | IllegalStateException stopping) {
      return NO_WHITEBOARD;
    }
  }

  @Override
  public void close() {
    servlet.withdraw();
  }
}
