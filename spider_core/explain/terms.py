"""The words that the explanations lean on, each in plain words that hold on spiders and on other trees."""

TERMS: dict[str, str] = {
    "packed": "A leg of a spider is packed if it has tokens at depths 1, 3, 5, … right up to its tip. "
    "They have no room to step out, so the first can only leave by the body.",
    "rigid": "A token is rigid if no sequence of slides can ever move it.",
    "flow": "Cut an edge: if one side has more I than J tokens, the extra ones must cross it. "
    "Their number and direction are the edge's flow.",
    "crowd": "Tokens crowd a vertex when they stand next to it. While two or more do, none can slide onto it.",
    "detour": "A slide against the flow of its edge, with the slide that makes up for it: 2 slides beyond M*. "
    "Some detours cannot be avoided.",
    "wasted": "A slide is wasted if J is further away after it than before, which costs 2 slides. "
    "A shortest sequence has none.",
    "M*": "The slides needed if tokens never got in each other's way: the flows of all edges, added up.",
    "D*": "The slides of detour that cannot be avoided: the length of a shortest sequence, less M*.",
    "balanced": "A spider is balanced if every leg holds as many I as J tokens, so that none has to enter the body. "
    "A token that only leaves the body may be counted with any one leg.",
    "assignment": "A pairing of each I token with a J target, such that the distances add up to M*. "
    "The sequence may deal the targets out differently.",
    "push": "To push a leg of a spider is to move its tokens at depths 1, 3, 5, … one step out, "
    "which clears the vertex next to the body.",
    "kept": "Of the legs that crowd a spider's body, the kept one is not pushed: its token stays next to the body.",
    "body": "The vertex that the first legs grow from. On a spider, all the legs meet there.",
    "lower bound": "A number of slides that no sequence can beat. A sequence of just that length is a shortest one.",
}
