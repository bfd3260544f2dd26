package org.cladeatlas.process;

import org.cladeatlas.core.Monitor;
import org.geotools.api.util.ProgressListener;
import org.geotools.text.Text;

/** Passes progress to a GeoTools listener, and asks it about cancellation. */
record ListenerMonitor(ProgressListener listener) implements Monitor {
  @Override
  public void progress(String step, double fraction) {
    listener.setTask(Text.text(step));
    listener.progress((float) (100 * fraction));
  }

  @Override
  public boolean isCancelled() {
    return listener.isCanceled();
  }
}
