double _Complex by_halves(double real, double imaginary)
{
    double _Complex number;
    __real__ number = real;
    __imag__ number = imaginary;
    return number * number;
}

double other_half(double real)
{
    double _Complex number;
    __real__ number = real;
    return __imag__ number; /* { dg-warning "'.*number.*' is used uninitialized" } */
}

double same_half(double real)
{
    double _Complex number;
    __real__ number = real;
    return __real__ number;
}

double _Complex never_set(double _Complex factor)
{
    double _Complex product;
    return product * factor; /* { dg-warning "'product' is used uninitialized" } */
}

int set_under_guard(int wanted, double _Complex given)
{
    double _Complex number;
    if (wanted)
        number = given;
    return wanted && number == 1.0;
}

double _Complex divided_by_zero(double _Complex number)
{
    double _Complex zero = 0;
    return number / zero;
}

int overflow_builtin(int a, int b)
{
    int sum;
    if (__builtin_add_overflow(a, b, &sum))
        return -1;
    return sum;
}

int overflow_builtin_operand(int a)
{
    int b, sum;
    return __builtin_mul_overflow(a, b, &sum); /* { dg-warning "'b' is used uninitialized" } */
}

double _Complex half_returned(double real)
{
    double _Complex number;
    __real__ number = real;
    return number; /* { dg-warning "'.*number.*' is used uninitialized" } */
}

void half_stored(double _Complex *out, double imaginary)
{
    double _Complex number;
    __imag__ number = imaginary;
    *out = number; /* { dg-warning "'.*number.*' is used uninitialized" } */
}

double _Complex both_returned(double real)
{
    double _Complex number;
    __real__ number = real;
    __imag__ number = 0;
    return number;
}
