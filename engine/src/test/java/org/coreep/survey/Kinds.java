package org.coreep.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coreep.Engine;
import org.coreep.Field;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.Problem;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Plan;
import org.coreep.testing.Planted;
import org.coreep.testing.Question;

/** Every kind, with solves and projectors, on small problems from easy to impossible. */
final class Kinds {
  private Kinds() {}

  static List<Trial> draw(Random random, long seed) {
    List<Trial> trials = new ArrayList<>();
    Plan plan = Plan.random(random, random.nextInt(2, 9), Draws.between(random, 10, 1e8), 4);
    for (Question question : Question.about(plan.build(seed), random)) {
      trials.add(trial(question, plan));
    }
    trials.addAll(moorePenrose(random, plan.field()));
    trials.addAll(ofIndexOne(random, plan.field()));
    return trials;
  }

  private static List<Trial> moorePenrose(Random random, Field field) {
    int rows = random.nextInt(2, 20);
    int columns = random.nextInt(2, 20);
    int rank = random.nextInt(2, Math.min(rows, columns) + 1);
    double condition = Draws.between(random, 10, 1e14);
    double attainable = Grids.EPS * (rows + columns) * condition;
    return Question.aboutSvd(random, field, rows, columns, rank, condition).stream()
        .map(question -> new Trial(question.name(), question, List.of(), attainable, 0))
        .toList();
  }

  private static List<Trial> ofIndexOne(Random random, Field field) {
    int[] blocks = random.ints(random.nextInt(4), 1, 2).toArray();
    Plan plan =
        Plan.unweighted(field, random.nextInt(2, 9), Draws.between(random, 10, 1e8), blocks);
    Planted planted = plan.build(random.nextLong());
    Case known = planted.asCase();
    Matrix b = Grids.toMatrix(Grids.gaussian(random, known.a().rows(), 1, field), field);
    List<Question> questions = new ArrayList<>();
    for (Kind kind : List.of(Kind.GROUP, Kind.CORE)) {
      Problem problem = known.problem().withKind(kind);
      Matrix x = kind == Kind.GROUP ? planted.drazin() : known.x();
      Matrix solution = Grids.toMatrix(Grids.product(Grids.of(x), Grids.of(b)), field);
      questions.add(
          new Question(kind.title(), () -> Engine.shared().inverse(problem), x, plan.core()));
      questions.add(
          new Question(
              kind.label() + " solve",
              () -> Engine.shared().solve(problem, b),
              solution,
              plan.core()));
    }
    return questions.stream().map(question -> trial(question, plan)).toList();
  }

  /** A plan counts as easy only if its Drazin inverse is, which is the hardest of its questions. */
  private static Trial trial(Question question, Plan plan) {
    List<List<Integer>> sequences =
        List.of(plan.ranks(plan.weighted() ? 'W' : 'A'), plan.ranks('A'));
    return new Trial(
        question.name(), question, sequences, Skeleton.attainable(plan, Kind.DRAZIN), 0);
  }
}
