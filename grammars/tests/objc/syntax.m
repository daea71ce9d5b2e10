#import <Foundation/Foundation.h>
^^^^^^^ keyword.directive
        ^^^^^^^^^^^^^^^^^^^^^^^^^ string
@import UIKit.UIView;
^^^^^^^ keyword.control.import
        ^^^^^^^^^^^^ namespace
@class Shelf;
^^^^^^ keyword.declaration
       ^^^^^ type
@interface Box<__covariant T> : NSObject <NSCopying> {
^^^^^^^^^^ keyword.declaration
           ^^^ type
               ^^^^^^^^^^^ keyword.modifier
                                ^^^^^^^^ type.library
  @private
  ^^^^^^^^ keyword.modifier
  __weak id _owner;
  ^^^^^^ keyword.modifier
         ^^ type.builtin
            ^^^^^^ variable
}
@property (class, nonatomic, getter=isOpen) BOOL open;
^^^^^^^^^ keyword.declaration
           ^^^^^ keyword.modifier
                  ^^^^^^^^^ keyword.modifier
                             ^^^^^^ keyword.modifier
                                    ^^^^^^ method
                                            ^^^^ type.builtin
- (nullable Item *)itemAt:(NSUInteger)index
   ^^^^^^^^ keyword.modifier
            ^^^^ type
                   ^^^^^^ method.declaration
                           ^^^^^^^^^^ type.builtin
                                      ^^^^^ variable.parameter
               orDefault:(in id)other;
               ^^^^^^^^^ method.declaration
                          ^^ keyword.modifier
                                ^^^^^ variable.parameter
+ (instancetype)new;
   ^^^^^^^^^^^^ type.builtin
                ^^^ method.declaration
- (void)each:(void (^)(id item))block;
        ^^^^ method.declaration
                    ^ operator
@end
^^^^ keyword.declaration
NSLog(@"%@ has %ld\n", self, n);
^^^^^ function.library
      ^^ string
        ^^ string.placeholder
               ^^^ string.placeholder
                  ^^ string.escape
                       ^^^^ variable.builtin
id all = @{@"a": @[@1.5, @-2, @YES, @(n), @'c', nil]};
         ^ operator
           ^^^^ string
                   ^^^^ number
                         ^^^ number
                              ^^^^ constant.builtin
                                    ^ operator
                                           ^^^ string.char
                                                ^^^ constant.builtin
[[Box new] put:item class:[self class] URLFor:x];
      ^^^ method
           ^^^ method
               ^^^^ variable
                    ^^^^^ method
                                ^^^^^ method
                                       ^^^^^^ method
[items count]; row[at];
       ^^^^^ method
                   ^^ variable
SEL s = @selector(put:class:);
        ^^^^^^^^^ keyword.operator
                  ^^^ method
                      ^^^^^ method
if (@available(iOS 13, *)) @throw e;
    ^^^^^^^^^^ keyword.operator
                           ^^^^^^ keyword.control
for (id each in all) @synchronized (each) {}
             ^^ keyword.control
                     ^^^^^^^^^^^^^ keyword.control
@weakify(self);
^ !error
total = a
  - (b) * c;
  ^ operator
     ^ variable
switch (n) { default:break; }
             ^^^^^^^ keyword.control
a @ b;
  ^ error
s = @"never closed;
    ^^^^^^^^^^^^^^^ string
int next;
^^^ type.builtin
