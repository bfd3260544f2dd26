package org.cladeatlas.process;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.options.Product;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the processes to {@code Processors}, which finds this class through its service file.
 * Their parameters come from the declared options, not from annotations.
 */
public final class CladeAtlasProcessFactory extends AnnotatedBeanProcessFactory {
  private static final String NAMESPACE = "cladeatlas";
  private static final List<AtlasProcess> PROCESSES =
      Stream.of(Product.values()).map(AtlasProcess::new).toList();

  /** Called by GeoTools. */
  public CladeAtlasProcessFactory() {
    super(Text.text(NAMESPACE), NAMESPACE, PagedGeophylogeny.class);
  }

  @Override
  public Set<Name> getNames() {
    Set<Name> names = new LinkedHashSet<>();
    PROCESSES.forEach(process -> names.add(new NameImpl(NAMESPACE, process.name())));
    return names;
  }

  @Override
  public Process create(Name name) {
    return named(name);
  }

  @Override
  public InternationalString getTitle(Name name) {
    return Text.text(named(name).title());
  }

  @Override
  public InternationalString getDescription(Name name) {
    return Text.text(named(name).description());
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    return ProcessParameters.describe(named(name).product());
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(
      Name name, @Nullable Map<String, @Nullable Object> input) {
    return ProcessResults.describe(
        new ProcessParameters(input == null ? Map.of() : input).resultLayer());
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  @Override
  public String getVersion(Name name) {
    return "1.0.0";
  }

  private static AtlasProcess named(Name name) {
    return PROCESSES.stream()
        .filter(process -> process.name().equals(name.getLocalPart()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No process " + name + "."));
  }
}
