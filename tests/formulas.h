/* Angles to axes to OpenGL's 16 floats, and back: formulas.py, line for line, in C99 and C++.
 *
 * Right-handed, column vectors, degrees. Unrotated, left is +X, up is +Y and forward is +Z:
 * the columns of the matrix. `angles` is (about X, about Y, about Z) in every order, and
 * `order` is the matrix product: "xyz" is Rx Ry Rz. Nothing but the order is checked, and
 * it must be in lower case. NaN or infinity may give NaN, or may give a wrong number.
 * Wherever 0 is added, it is to turn -0.0 into 0.0.
 *
 *     rx_vector angles = {30, 45, 60}, position = {1, 2, 3};
 *     rx_axes axes;
 *     rx_real modelview[16];
 *     if (rx_angles_to_axes(angles, "yxz", &axes)) {
 *         rx_axes_to_modelview(axes, position, modelview);
 *         glLoadMatrixd(modelview);
 *     }
 *
 * rx_real is double, or float if you define RX_FLOAT before you include this header. OpenGL's
 * float calls, such as glLoadMatrixf and glUniformMatrix4fv, need RX_FLOAT. Without it they read
 * garbage, and a C compiler may only warn. With it, write glLoadMatrixf in the example.
 *
 * Link with -lm. To get the same bits as Python, compile with -ffp-contract=off and without
 * -ffast-math. Every name that this header defines starts with rx_ or RX_.
 *
 * From rotaxes, MIT licence, copyright The rotaxes authors.
 */
#ifndef RX_FORMULAS_H
#define RX_FORMULAS_H

#include <math.h>
#include <stdbool.h>
#include <string.h>

#ifdef RX_FLOAT
typedef float rx_real;
#define RX_MATH(name) name##f /* sinf for sin, so that no step is worked in double */
#else
typedef double rx_real;
#define RX_MATH(name) name
#endif

#define rx_atan2 RX_MATH(atan2)
#define rx_cos   RX_MATH(cos)
#define rx_fabs  RX_MATH(fabs)
#define rx_fma   RX_MATH(fma)
#define rx_fmax  RX_MATH(fmax)
#define rx_fmin  RX_MATH(fmin)
#define rx_fmod  RX_MATH(fmod)
#define rx_sin   RX_MATH(sin)
#define rx_sqrt  RX_MATH(sqrt)

#define RX_PI ((rx_real)3.14159265358979323846)

typedef struct { rx_real x, y, z; } rx_vector;
typedef struct { rx_vector left, up, forward; } rx_axes;

/* Sine and cosine. Symmetry first folds the angle into 0 to 45 degrees, with no rounding. */
static inline void rx_sin_cos(rx_real degrees, rx_real *s, rx_real *c)
{
    rx_real angle = degrees, sin_sign = 1, cos_sign = 1;
    if (angle < 0) {
        angle = -angle;  sin_sign = -1;
    }
    if (angle >= 360) {
        angle = rx_fmod(angle, 360);
    }
    if (angle > 180) {
        angle = 360 - angle;  sin_sign = -sin_sign;
    }
    if (angle > 90) {
        angle = 180 - angle;  cos_sign = -1;
    }

    /* 30, 45 and 60 are written out. Through radians they would be off in the last digit. */
    if (angle == 30) {
        *s = sin_sign * (rx_real)0.5;  *c = cos_sign * rx_sqrt((rx_real)0.75);
    } else if (angle < 45) {
        rx_real rest = angle * (RX_PI / 180);
        *s = sin_sign * rx_sin(rest);  *c = cos_sign * rx_cos(rest);
    } else if (angle == 45) {
        *s = sin_sign * rx_sqrt((rx_real)0.5);  *c = cos_sign * rx_sqrt((rx_real)0.5);
    } else if (angle == 60) {
        *s = sin_sign * rx_sqrt((rx_real)0.75);  *c = cos_sign * (rx_real)0.5;
    } else {
        rx_real rest = (90 - angle) * (RX_PI / 180);
        *s = sin_sign * rx_cos(rest);  *c = cos_sign * rx_sin(rest);
    }
}

/* (left, up, forward) after a turn about X: the columns of Rx.
 *
 *          | 1   0   0 |
 *     Rx = | 0   c  -s |
 *          | 0   s   c |
 */
static inline rx_axes rx_rotation_x(rx_real degrees)
{
    rx_real s, c;
    rx_sin_cos(degrees, &s, &c);
    rx_axes axes = {{1, 0, 0}, {0, c, s + 0}, {0, -s + 0, c}};
    return axes;
}

/* (left, up, forward) after a turn about Y: the columns of Ry.
 *
 *          |  c   0   s |
 *     Ry = |  0   1   0 |
 *          | -s   0   c |
 */
static inline rx_axes rx_rotation_y(rx_real degrees)
{
    rx_real s, c;
    rx_sin_cos(degrees, &s, &c);
    rx_axes axes = {{c, 0, -s + 0}, {0, 1, 0}, {s + 0, 0, c}};
    return axes;
}

/* (left, up, forward) after a turn about Z: the columns of Rz.
 *
 *          | c  -s   0 |
 *     Rz = | s   c   0 |
 *          | 0   0   1 |
 */
static inline rx_axes rx_rotation_z(rx_real degrees)
{
    rx_real s, c;
    rx_sin_cos(degrees, &s, &c);
    rx_axes axes = {{c, s + 0, 0}, {-s + 0, c, 0}, {0, 0, 1}};
    return axes;
}

/* (left, up, forward) of Rx, Ry and Rz multiplied in this order. False if it is unknown. */
static inline bool rx_angles_to_axes(rx_vector angles, const char *order, rx_axes *axes)
{
    rx_real sx, cx, sy, cy, sz, cz;
    rx_sin_cos(angles.x, &sx, &cx);
    rx_sin_cos(angles.y, &sy, &cy);
    rx_sin_cos(angles.z, &sz, &cz);

    /* Each line is one column: left, up, forward. GLSL's mat3() takes them in this order. */
    rx_real lx, ly, lz, ux, uy, uz, fx, fy, fz;
    if (strcmp(order, "xyz") == 0) {
        lx =  cy*cz;             ly =  sx*sy*cz + cx*sz;  lz =  sx*sz - cx*sy*cz;
        ux = -cy*sz;             uy =  cx*cz - sx*sy*sz;  uz =  cx*sy*sz + sx*cz;
        fx =  sy;                fy = -sx*cy;             fz =  cx*cy;
    } else if (strcmp(order, "xzy") == 0) {
        lx =  cz*cy;             ly =  cx*sz*cy + sx*sy;  lz =  sx*sz*cy - cx*sy;
        ux = -sz;                uy =  cx*cz;             uz =  sx*cz;
        fx =  cz*sy;             fy =  cx*sz*sy - sx*cy;  fz =  sx*sz*sy + cx*cy;
    } else if (strcmp(order, "yxz") == 0) {
        lx =  sy*sx*sz + cy*cz;  ly =  cx*sz;             lz =  cy*sx*sz - sy*cz;
        ux =  sy*sx*cz - cy*sz;  uy =  cx*cz;             uz =  cy*sx*cz + sy*sz;
        fx =  sy*cx;             fy = -sx;                fz =  cy*cx;
    } else if (strcmp(order, "yzx") == 0) {
        lx =  cy*cz;             ly =  sz;                lz = -sy*cz;
        ux =  sy*sx - cy*sz*cx;  uy =  cz*cx;             uz =  sy*sz*cx + cy*sx;
        fx =  cy*sz*sx + sy*cx;  fy = -cz*sx;             fz =  cy*cx - sy*sz*sx;
    } else if (strcmp(order, "zxy") == 0) {
        lx =  cz*cy - sz*sx*sy;  ly =  cz*sx*sy + sz*cy;  lz = -cx*sy;
        ux = -sz*cx;             uy =  cz*cx;             uz =  sx;
        fx =  sz*sx*cy + cz*sy;  fy =  sz*sy - cz*sx*cy;  fz =  cx*cy;
    } else if (strcmp(order, "zyx") == 0) {
        lx =  cz*cy;             ly =  sz*cy;             lz = -sy;
        ux =  cz*sy*sx - sz*cx;  uy =  sz*sy*sx + cz*cx;  uz =  cy*sx;
        fx =  cz*sy*cx + sz*sx;  fy =  sz*sy*cx - cz*sx;  fz =  cy*cx;
    } else {
        return false;
    }

    rx_vector left    = {lx + 0, ly + 0, lz + 0};
    rx_vector up      = {ux + 0, uy + 0, uz + 0};
    rx_vector forward = {fx + 0, fy + 0, fz + 0};
    axes->left = left;  axes->up = up;  axes->forward = forward;
    return true;
}

/* GL_MODELVIEW, which places an object. It is column-major: each line is a column. */
static inline void rx_axes_to_modelview(rx_axes axes, rx_vector position, rx_real m[16])
{
    rx_vector l = axes.left, u = axes.up, f = axes.forward;
    rx_vector p = position;
    m[0]  = l.x + 0;  m[1]  = l.y + 0;  m[2]  = l.z + 0;  m[3]  = 0;
    m[4]  = u.x + 0;  m[5]  = u.y + 0;  m[6]  = u.z + 0;  m[7]  = 0;
    m[8]  = f.x + 0;  m[9]  = f.y + 0;  m[10] = f.z + 0;  m[11] = 0;
    m[12] = p.x + 0;  m[13] = p.y + 0;  m[14] = p.z + 0;  m[15] = 1;
}

/* Python's hypot rounds more carefully than C's. This corrects C's result by one Newton step, to
 * match. It is the one function that formulas.py lacks. If the last bit does not matter to you,
 * use C's hypot.
 */
static inline rx_real rx_hypot(rx_real a, rx_real b)
{
    rx_real h = RX_MATH(hypot)(a, b);
    rx_real most = rx_fmax(rx_fabs(a), rx_fabs(b)), least = rx_fmin(rx_fabs(a), rx_fabs(b));
    rx_real hh = h*h, mm = most*most;
    rx_real excess = rx_fma(-least, least, hh - mm) + rx_fma(h, h, -hh) - rx_fma(most, most, -mm);
    return h == 0 ? h : h - excess / (2*h);
}

/* The angles of R = Rx Ry Rz, from its rows, in degrees times `sign`.
 *
 * The top row is (cy cz, -cy sz, sy), which gives y and z. Near gimbal lock, that z is
 * mostly noise. So x comes from R with that z undone, R Rz^-1, whose middle column is
 * (0, cx, sx). Then x makes up for any error in z.
 */
static inline void rx_solve(rx_real r00, rx_real r01, rx_real r02,
                            rx_real r10, rx_real r11, rx_real r12,
                            rx_real r20, rx_real r21, rx_real sign,
                            rx_real *first, rx_real *middle, rx_real *last)
{
    rx_real sz, cz, cy = rx_hypot(r00, r01);
    if (cy < (rx_real)1e-15) { /* gimbal lock, to within the rounding of doubles */
        cy = 0;  sz = 0;  cz = 1;
    } else {
        sz = -r01;  cz = r00; /* both times cy, which atan2 ignores */
    }
    rx_real sx = r20*sz + r21*cz, cx = r10*sz + r11*cz;
    if (r12 == 0 && rx_fabs(sx) < (rx_real)3e-16 * cy) { /* r12 is -sx cy, so x is 0 or 180 */
        sx = 0;
    }
    rx_real unit = sign * 180 / RX_PI;
    rx_real x = rx_atan2(sx, cx) * unit, y = rx_atan2(r02, cy) * unit, z = rx_atan2(sz, cz) * unit;
    x = x == -180 ? 180 : x;
    z = z == -180 ? 180 : z;
    *first = x + 0;  *middle = y + 0;  *last = z + 0;
}

/* (x, y, z) of a rotation. At gimbal lock the last-named angle is 0. False for an unknown order. */
static inline bool rx_axes_to_angles(rx_axes axes, const char *order, rx_vector *angles)
{
    rx_vector l = axes.left, u = axes.up, f = axes.forward;
    rx_real *x = &angles->x, *y = &angles->y, *z = &angles->z;
    /* Every order is "xyz" with the axes renamed. A renaming that swaps two is a mirror,
     * in which each angle turns the other way. */
    if (strcmp(order, "xyz") == 0) {
        rx_solve(l.x, u.x, f.x, l.y, u.y, f.y, l.z, u.z,  1, x, y, z);
    } else if (strcmp(order, "xzy") == 0) {
        rx_solve(l.x, f.x, u.x, l.z, f.z, u.z, l.y, f.y, -1, x, z, y);
    } else if (strcmp(order, "yxz") == 0) {
        rx_solve(u.y, l.y, f.y, u.x, l.x, f.x, u.z, l.z, -1, y, x, z);
    } else if (strcmp(order, "yzx") == 0) {
        rx_solve(u.y, f.y, l.y, u.z, f.z, l.z, u.x, f.x,  1, y, z, x);
    } else if (strcmp(order, "zxy") == 0) {
        rx_solve(f.z, l.z, u.z, f.x, l.x, u.x, f.y, l.y,  1, z, x, y);
    } else if (strcmp(order, "zyx") == 0) {
        rx_solve(f.z, u.z, l.z, f.y, u.y, l.y, f.x, u.x, -1, z, y, x);
    } else {
        return false;
    }
    return true;
}

/* These macros served only the functions above. The program may use their names. */
#undef rx_atan2
#undef rx_cos
#undef rx_fabs
#undef rx_fma
#undef rx_fmax
#undef rx_fmin
#undef rx_fmod
#undef rx_sin
#undef rx_sqrt
#undef RX_MATH

#endif
