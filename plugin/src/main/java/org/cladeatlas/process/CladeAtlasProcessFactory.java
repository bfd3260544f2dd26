package org.cladeatlas.process;

import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;

/** Publishes the process to {@code Processors}, which finds this class through its service file. */
public final class CladeAtlasProcessFactory extends AnnotatedBeanProcessFactory {
  /** Called by GeoTools. */
  public CladeAtlasProcessFactory() {
    super(Text.text("cladeatlas"), "cladeatlas", PagedGeophylogeny.class);
  }
}
