package cosetta.bench;

import cosetta.format.PuzzleFiles;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.group.StabiliserChain;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The engine's inner loops, for JMH. */
@State(Scope.Thread)
public class InnerLoops {
  @Param({"3x3x3", "megaminx"})
  public String puzzle;

  private PermutationGroup group;
  private Permutation element;

  @Setup
  public void open() {
    group = PuzzleFiles.open(puzzle).puzzle().group();
    element = group.random(new SplittableRandom(1));
  }

  @Benchmark
  public Permutation product() {
    return element.then(element);
  }

  @Benchmark
  public boolean membership() {
    return group.contains(element);
  }

  @Benchmark
  public BigInteger order() {
    return PermutationGroup.generatedBy(group.degree(), group.generators()).order();
  }

  @Benchmark
  public StabiliserChain writtenOutChain() {
    return group.chain();
  }
}
