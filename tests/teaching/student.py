"""What a student who knows the answer does at a step, for the tests with a browser and those without."""

from spider_core.formats.instance.link import read_query
from spider_core.teaching.course.lessons import LONGEST_QUEUE, exercise, lessons

ONE_MORE = "One more for the tick"
STEPS = [(lesson, place) for lesson in lessons() for place in range(len(lesson.steps))]


def exercise_at(query):
    fields = read_query(query)
    lesson = next(lesson for lesson in lessons() if lesson.slug == fields["lesson"])
    return exercise(lesson.steps[int(fields.get("part", 1)) - 1], int(fields.get("variant", 0)))


def right_actions(posed):
    """Each is ("slide", "a1-a2"), ("pick", "a1") or ("click", a button's label)."""
    solution = posed.solution
    match posed.step.kind:
        case "choose":
            return [("click", answer.label) for answer in posed.answers if answer.is_right]
        case "refused":
            return [("slide", f"{max(solution.instance.start)}-v")]
        case "rigid":
            return [*(("pick", str(token)) for token in solution.rigidity.start), ("click", "That is all of them")]
        case "pair":
            return [("pick", str(vertex)) for pair in solution.assignment.items() for vertex in pair]
        case "cut":
            return [("pick", name) for name in ("c1", "a3", "a2")]
        case "grow":
            return [("click", "Add a token")] * (LONGEST_QUEUE - 1)
    return [("slide", f"{source}-{target}") for source, target in solution.slides()]
