package org.jrlip.jmetal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jrlip.engine.rule.VariantTerms;
import org.jrlip.jmetal.algorithm.ArrayProblem;
import org.jrlip.jmetal.algorithm.ArraySolution;
import org.jrlip.jmetal.internal.encoding.Codec;
import org.jrlip.jmetal.internal.encoding.CustomerCodec;
import org.jrlip.jmetal.internal.encoding.Pool;
import org.jrlip.jmetal.internal.encoding.SiteCodec;
import org.jrlip.jmetal.internal.encoding.VariantCodec;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.model.Variant;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * An instance as a single-objective jMetal problem with variables from 0 to 1. Thread-safe.
 *
 * <p>The objective is the plan's cost. A solution that breaks a side constraint has an objective
 * above every valid plan's, so algorithms that ignore jMetal's constraints honour ours all the
 * same. An instance with side constraints also has one jMetal constraint, which is negative for
 * such a solution.
 */
@SuppressWarnings("serial") // Serialized through a proxy.
public final class JrlipProblem implements ArrayProblem {
  private static final long serialVersionUID = 1;

  private final Instance instance;
  private final Encoding encoding;
  private final @Nullable Variant variant;
  private final String name;
  private final Codec codec;
  private final int constraints;
  private final List<Bounds<Double>> bounds;
  private final Pool<Codec.Decoder> decoders;

  /** Makes the problem in the site encoding. */
  public JrlipProblem(Instance instance) {
    this(instance, Encoding.SITE);
  }

  /**
   * Makes the problem in either encoding.
   *
   * @throws org.jrlip.optimizer.UnsupportedInstanceException if the encoding cannot honour the
   *     instance's side constraints
   */
  public JrlipProblem(Instance instance, Encoding encoding) {
    this(instance, encoding, null, instance.name());
  }

  /**
   * Makes the problem of a variant. Its variables also give the cycle time and the order multiples,
   * and each of the variant's constraints is a jMetal constraint, after any of the instance's own.
   */
  public JrlipProblem(Instance instance, Encoding encoding, Variant variant) {
    this(instance, encoding, requireNonNull(variant), instance.name());
  }

  private JrlipProblem(
      Instance instance, Encoding encoding, @Nullable Variant variant, String name) {
    this.variant = variant;
    this.name = name;
    this.instance = instance;
    this.encoding = encoding;
    Codec base =
        encoding == Encoding.SITE
            ? new SiteCodec(instance, variant != null)
            : new CustomerCodec(instance, variant != null);
    int own = instance.sideConstraints().isEmpty() ? 0 : 1;
    VariantTerms terms = variant == null ? null : new VariantTerms(variant, instance);
    codec = terms == null ? base : new VariantCodec(base, terms, own);
    decoders = new Pool<>(codec::newDecoder);
    constraints = own + (terms == null ? 0 : terms.constraints.size());
    bounds = Collections.nCopies(codec.genes(), Bounds.create(0.0, 1.0));
  }

  /**
   * This problem under another name than its instance's. jMetal's studies file their results by
   * name, so two encodings of one instance each need their own.
   */
  public JrlipProblem named(String newName) {
    return new JrlipProblem(instance, encoding, variant, newName);
  }

  /** The instance. */
  public Instance instance() {
    return instance;
  }

  /** The encoding. */
  public Encoding encoding() {
    return encoding;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return bounds;
  }

  @Override
  public int numberOfConstraints() {
    return constraints;
  }

  @Override
  public ToDoubleFunction<double[]> newEvaluator() {
    return codec.newDecoder()::decode;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    return decoders.lend(
        decoder -> {
          solution.objectives()[0] = decoder.decode(genesOf(solution, bounds.size()));
          if (constraints > 0) {
            decoder.writeConstraints(solution.constraints());
          }
          return solution;
        });
  }

  /** Whether a solution stands for a valid plan. Without side constraints, all do. */
  public boolean isFeasible(DoubleSolution solution) {
    return decoded(solution, Codec.Decoder::violation) == 0;
  }

  /**
   * The plan that a solution stands for.
   *
   * @throws org.jrlip.model.InvalidPlanException if the solution is not {@linkplain #isFeasible
   *     feasible}
   * @throws IllegalArgumentException if it breaks only the variant
   */
  public Plan decode(DoubleSolution solution) {
    return decoded(solution, Codec.Decoder::plan);
  }

  /**
   * An evaluated solution for a warm start. Each encoding leaves part of a plan to its decoder (the
   * site encoding the assignment, the customer encoding the sites), so that part may come back
   * changed.
   */
  public DoubleSolution encode(Plan plan) {
    if (!plan.instance().equals(instance)) {
      throw new IllegalArgumentException(
          "The plan was made for another Instance object. Build it from this problem's.");
    }
    return evaluate(new ArraySolution(this, codec.encode(plan)));
  }

  static double[] genesOf(DoubleSolution solution, int count) {
    if (solution.variables().size() != count) {
      throw new IllegalArgumentException(
          "The solution has "
              + solution.variables().size()
              + " variables, and this problem "
              + count
              + ". Use the problem that made it.");
    }
    return ArraySolution.variablesOf(solution);
  }

  private <T> T decoded(DoubleSolution solution, Function<Codec.Decoder, T> question) {
    return decoders.lend(
        decoder -> {
          decoder.decode(genesOf(solution, bounds.size()));
          return question.apply(decoder);
        });
  }

  private Object writeReplace() {
    return new Serialized(instance, encoding, variant, name);
  }

  private record Serialized(
      Instance instance, Encoding encoding, @Nullable Variant variant, String name)
      implements Serializable {
    private Object readResolve() {
      return new JrlipProblem(instance, encoding, variant, name);
    }
  }
}
