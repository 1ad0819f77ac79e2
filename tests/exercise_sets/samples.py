"""A set, and a class that hands it in."""

from email.message import EmailMessage

from spider_core.formats.exercise_sets.link_codes import write_hand_in
from spider_core.formats.exercise_sets.text import read_set_text
from spider_core.formats.instance.link import read_moves
from spider_core.model.exercises import Answer, HandIn

WEEK_TEXT = """\
set version 1
title: Week 4

Exercise 1: Step aside
legs 2 1 1; I a1 b1; J a1 c1

Exercise 2: Can it be done?
legs 2 1 1; I b1 c1; J a1 b1

Exercise 3
legs 2 2 1 1@a1; I a2; J b2
"""
WEEK = read_set_text(WEEK_TEXT)
BEST = ("a1-a2,b1-v,v-c1,a2-a1", "impossible", "a2-a1,a1-v,v-b1,b1-b2")


def hand_in(name="", answers=BEST, exercise_set=WEEK, hints=0):
    """Each answer is its moves, or "impossible"."""
    made = [
        Answer(tuple(read_moves(instance.tree, text.replace("impossible", ""), [])), "impossible" in text, hints)
        for (instance, _), text in zip(exercise_set.exercises, answers, strict=True)
    ]
    return HandIn(exercise_set, tuple(made), name)


def link(*arguments, **options):
    return f"https://example.edu/spider/check?handin={write_hand_in(hand_in(*arguments, **options))}"


def mail(sender, text, html=None, **options):
    message = EmailMessage()
    message["From"], message["Subject"] = sender, "Homework"
    message.set_content(text, **options)
    if html:
        message.add_alternative(html, subtype="html")
    return message
