package org.cladeatlas.core.paging;

import java.util.Arrays;
import java.util.function.Function;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.paging.ColoringIlp.Colours;

/** Solves the paper's integer programs with CP-SAT. They get no help from our own methods. */
final class IlpMethod implements PageModel {
  private static final long MOST_CONSTRAINTS = 600_000;

  private final Instance instance;
  private final Method method;
  private final boolean clades;

  /** The order to report if the solver finds nothing in time. */
  private final int[] plainPorts;

  IlpMethod(Instance instance, Method method, Coloring coloring) {
    this.instance = instance;
    this.method = method;
    clades = coloring == Coloring.CLADES;
    plainPorts = instance.tree.ports(instance.naturalFlips);
  }

  @Override
  public Outcome fewestPages(Deadline deadline) {
    Solution plain =
        clades
            ? CladeCuts.crossingFree(instance, plainPorts)
            : FreeColoring.firstFit(instance, plainPorts);
    Outcome outcome =
        solve(
            instance.leaves,
            plain,
            deadline,
            ilp ->
                switch (method) {
                  case ILP_REP -> ilp.representatives();
                  case ILP_POP -> ilp.partialOrder();
                  default -> ilp.assignment(method == Method.ILP_SYM, clades);
                });
    return Outcome.of(outcome.solution(), Math.max(1, outcome.lowerBound()));
  }

  @Override
  public Outcome fewestCrossings(int mostPages, Deadline deadline) {
    int colours = Math.min(mostPages, instance.leaves);
    return solve(
        colours,
        new CladeCuts(instance, plainPorts, colours).solution(colours),
        deadline,
        ilp ->
            colours == 1 ? ilp.onePage() : ilp.budget(colours, method == Method.ILP_SYM, clades));
  }

  private Outcome solve(
      int colours, Solution plain, Deadline deadline, Function<ColoringIlp, Colours> formulation) {
    long constraints = (long) instance.leaders * instance.leaders / 2 * (colours + 2);
    if (constraints > MOST_CONSTRAINTS) {
      throw new InputException(
          "--method "
              + method
              + " would need about "
              + constraints
              + " constraints here, and its limit is "
              + MOST_CONSTRAINTS
              + ". Use --method auto.");
    }
    if (deadline.passed()) {
      return Outcome.of(plain, 0);
    }
    CrossingIlp base = new CrossingIlp(instance);
    Colours reader = formulation.apply(new ColoringIlp(base, instance.tree));
    // One worker keeps the result the same from run to run.
    CpSat run = CpSat.solve(base.model, deadline, parameters -> parameters.setNumWorkers(1));
    if (!run.solved()) {
      return Outcome.of(plain, 0);
    }
    int[] pageOf = new int[instance.leaves];
    Arrays.setAll(pageOf, reader.of(run));
    Solution found = new Solution(instance, instance.tree.ports(run.values(base.flips)), pageOf);
    return Outcome.of(found.orBetter(plain), run.bound());
  }
}
