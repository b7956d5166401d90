/* The kernel's model file, which .dfa.conf names. */
/* { dg-options "-fno-delete-null-pointer-checks" } */
/* build-differs-everywhere: c++: g++ stores the result of IS_ERR before it tests it. */
#include "inputs/kernel.h"

struct port {
    int number, speed;
};

struct port *port_open(int number);
int port_start(struct port *port);
void complain(int error);

int error_path_uses_pointer(int number)
{
    struct port *port = port_open(number);
    if (IS_ERR(port)) /* { dg-note "'port' is an error code here" } */
        return port->number; /* { dg-warning "invalid pointer dereference: 'port' is an error code" } */
    return port->speed;
}

int error_path_returns_code(int number)
{
    struct port *port = port_open(number);
    if (IS_ERR(port))
        return PTR_ERR(port);
    return port->speed;
}

void frees_error_code(int number)
{
    struct port *port = port_open(number);
    if (IS_ERR(port))
        goto out;
    port->speed = 1;
out:
    kfree(port); /* { dg-warning "'kfree' needs a valid pointer, but 'port' can be an error code" } */
}

void frees_null(int number)
{
    struct port *port = port_open(number);
    if (IS_ERR(port)) {
        port = NULL;
        goto out;
    }
    port->speed = 1;
out:
    kfree(port);
}

int goes_on_after_either(int number)
{
    struct port *port = port_open(number);
    if (IS_ERR_OR_NULL(port))
        number = 0;
    return number + port->speed; /* { dg-warning "'port' can be null" } */
}

int stops_after_either(int number)
{
    struct port *port = port_open(number);
    return IS_ERR_OR_NULL(port) ? 0 : port->speed;
}

static struct port *port_new(int number)
{
    struct port *port = (struct port *)kzalloc(sizeof *port, GFP_KERNEL);
    if (!port)
        return (struct port *)ERR_PTR(-ENOMEM);
    port->number = number;
    return port;
}

int tests_error_code_for_null(int number)
{
    struct port *port = port_new(number);
    if (!port)
        return -ENOMEM;
    return port->number; /* { dg-warning "'port' can be an error code" } */
}

int tests_error_code(int number)
{
    struct port *port = port_new(number);
    if (IS_ERR(port))
        return -ENOMEM;
    return port->number;
}

int tests_null_for_error_code(void)
{
    struct port *port = (struct port *)kzalloc(sizeof *port, GFP_KERNEL);
    if (IS_ERR(port))
        return -ENOMEM;
    return port->number; /* { dg-warning "'port' can be null" } */
}

int allocation_cannot_fail(void)
{
    struct port *port = (struct port *)kzalloc(sizeof *port, GFP_KERNEL | __GFP_NOFAIL);
    if (IS_ERR(port))
        return -ENOMEM;
    return port->number;
}

static struct port *port_started(int number, int *speed)
{
    struct port *port = port_open(number);
    if (IS_ERR(port))
        return (struct port *)ERR_CAST(port);
    int error = port_start(port);
    if (error)
        return (struct port *)ERR_PTR(error);
    *speed = port->speed;
    return port;
}

int any_status_is_an_error(int number)
{
    int speed;
    return IS_ERR(port_started(number, &speed)) ? 0 : speed;
}

int only_one_error_is_handled(int number)
{
    int speed;
    if (port_started(number, &speed) == ERR_PTR(-ENOENT))
        return 0;
    return speed; /* { dg-warning "'speed' may be used uninitialized" } */
}

int reads_fresh_memory(void)
{
    struct port *port = (struct port *)kmalloc(sizeof *port, GFP_KERNEL);
    return port ? port->speed : 0; /* { dg-warning "'port->speed' is used uninitialized" } */
}

int flag_clears_memory(void)
{
    struct port *port = (struct port *)kmalloc(sizeof *port, GFP_KERNEL | __GFP_ZERO);
    return port ? port->speed : 0;
}

int divides_by_cleared_member(struct device *dev, int rate)
{
    struct port *port = (struct port *)devm_kzalloc(dev, sizeof *port, GFP_KERNEL);
    return port ? rate / port->speed : 0; /* { dg-warning "division by zero" } */
}

int divides_by_set_member(struct device *dev, int rate)
{
    struct port *port = (struct port *)devm_kzalloc(dev, sizeof *port, GFP_KERNEL);
    if (!port)
        return 0;
    port->speed = 8;
    return rate / port->speed;
}

int copies_too_little(const void *user)
{
    struct port port;
    if (copy_from_user(&port, user, sizeof port.number))
        return -EFAULT;
    return port.speed; /* { dg-warning "'port.speed' is used uninitialized" } */
}

int copies_all(const void *user)
{
    struct port port;
    if (copy_from_user(&port, user, sizeof port))
        return -EFAULT;
    return port.speed;
}

int leaks_stack(void *user)
{
    struct port port;
    return copy_to_user(user, &port, sizeof port) ? -EFAULT : 0; /* { dg-warning "'port' is used uninitialized" } */
}

int sends_answer(void *user)
{
    struct port port = {1, 2};
    return copy_to_user(user, &port, sizeof port) ? -EFAULT : 0;
}

int tests_copy_for_null(const void *user)
{
    struct port *port = (struct port *)memdup_user(user, sizeof *port);
    return port ? port->speed : -ENOMEM; /* { dg-warning "'port' can be an error code" } */
}

int tests_copy(const void *user)
{
    struct port *port = (struct port *)memdup_user(user, sizeof *port);
    return IS_ERR(port) ? PTR_ERR(port) : port->speed;
}

int property_may_be_missing(struct device *dev)
{
    unsigned speed;
    device_property_read_u32(dev, "speed", &speed);
    return speed; /* { dg-warning "'speed' may be used uninitialized" } */
}

static int read_speed(struct device *dev, unsigned *speed)
{
    int error = device_property_read_u32(dev, "speed", speed);
    return error ? dev_err_probe(dev, error, "no speed") : 0;
}

int property_is_required(struct device *dev)
{
    unsigned speed;
    int error = read_speed(dev, &speed);
    return error ? error : (int)speed;
}

int text_may_be_no_number(const char *text)
{
    int speed;
    if (kstrtoint(text, 0, &speed))
        complain(EINVAL);
    return speed; /* { dg-warning "'speed' may be used uninitialized" } */
}

int macros_need_no_model(int *user, int kind)
{
    int speed, factor;
    if (get_user(speed, user))
        return -EFAULT;
    if (kind == 1)
        factor = 8;
    else
        BUG();
    return speed * factor;
}

int warning_is_an_assertion(int kind)
{
    int factor;
    if (kind == 1)
        factor = 8;
    else
        WARN_ON(1);
    return factor;
}

int other_asm_goes_on(int kind)
{
    int factor;
    if (kind == 1)
        factor = 8;
    else
        __asm__ volatile("");
    return factor; /* { dg-warning "'factor' may be used uninitialized" } */
}

int scan_has_no_end_of_file(const char *text)
{
    int speed;
    return sscanf(text, "%d", &speed) ? speed : -EINVAL;
}

int scan_may_match_less(const char *text)
{
    int number, speed;
    return sscanf(text, "%d %d", &number, &speed) ? speed : -EINVAL; /* { dg-warning "'speed' may be" } */
}
