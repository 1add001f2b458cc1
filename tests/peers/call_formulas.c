/* Lets the tests call formulas.h. Each line in is a function's name, an order and twelve numbers,
 * of which it takes the first that it needs. Each line out is its result, in exact hexadecimal.
 */
#include <stdio.h>

#include "../formulas.h"

static void print_vector(rx_vector v)
{
    printf("%a %a %a ", (double)v.x, (double)v.y, (double)v.z);
}

static void print_axes(rx_axes axes)
{
    print_vector(axes.left);
    print_vector(axes.up);
    print_vector(axes.forward);
}

static bool scan_vector(rx_vector *v)
{
    double x, y, z;
    if (scanf("%lf %lf %lf", &x, &y, &z) != 3) {
        return false;
    }
    v->x = (rx_real)x;
    v->y = (rx_real)y;
    v->z = (rx_real)z;
    return true;
}

int main(void)
{
    char name[32], order[32];
    rx_vector a, b, c, d;
    while (scanf("%31s %31s", name, order) == 2
           && scan_vector(&a) && scan_vector(&b) && scan_vector(&c) && scan_vector(&d)) {
        rx_axes axes = {a, b, c};
        rx_vector angles;
        rx_real modelview[16];
        if (strcmp(name, "rotation_x") == 0) {
            print_axes(rx_rotation_x(a.x));
        } else if (strcmp(name, "rotation_y") == 0) {
            print_axes(rx_rotation_y(a.x));
        } else if (strcmp(name, "rotation_z") == 0) {
            print_axes(rx_rotation_z(a.x));
        } else if (strcmp(name, "angles_to_axes") == 0 && rx_angles_to_axes(a, order, &axes)) {
            print_axes(axes);
        } else if (strcmp(name, "axes_to_angles") == 0 && rx_axes_to_angles(axes, order, &angles)) {
            print_vector(angles);
        } else if (strcmp(name, "axes_to_modelview") == 0) {
            rx_axes_to_modelview(axes, d, modelview);
            for (int i = 0; i < 16; i++) {
                printf("%a ", (double)modelview[i]);
            }
        }
        printf("\n");
        fflush(stdout);
    }
    return 0;
}
