from grader.figures.obstacles import SOLID, Obstacle, Obstacles
from grader.figures.plane import Box

NEAR, FAR = Box(0, 0, 10, 10), Box(50, 50, 60, 60)


def test_a_change_to_the_list_of_all_obstacles_takes_effect():
    obstacles = Obstacles()
    obstacles.add_box(NEAR)
    assert obstacles.bounds == NEAR

    obstacles.all.append(Obstacle(FAR, SOLID))
    obstacles.all.remove(Obstacle(NEAR, SOLID))

    assert obstacles.is_free(NEAR) and not obstacles.is_free(FAR)
    assert obstacles.near(FAR) == [Obstacle(FAR, SOLID)]
    assert obstacles.crowding([55 + 55j]) == 1
    assert obstacles.bounds == FAR


def test_the_list_of_all_obstacles_can_be_replaced_and_then_follows_what_is_added():
    obstacles = Obstacles()
    obstacles.add_box(NEAR)
    obstacles.all = kept = []
    assert obstacles.is_free(NEAR)

    obstacles.add_box(NEAR)
    obstacles.add_box(FAR)
    obstacles.remove_box(NEAR)

    assert kept == [Obstacle(FAR, SOLID)]


def test_no_obstacles_are_still_true():
    assert Obstacles()
