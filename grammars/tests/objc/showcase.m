#import <Foundation/Foundation.h>
#import "Shelf.h"

#define CLAMP(value, most) ((value) > (most) ? (most) : (value))

static NSString *const ShelfDidChange = @"ShelfDidChange";

/**
 * Books in the order in which they were last read.
 * @note Not for use from several threads.
 */
@interface Shelf () <NSCopying>
@property (nonatomic, strong) NSMutableArray<Book *> *books;
@property (nonatomic, weak, nullable) id<ShelfDelegate> delegate;
@end

@implementation Shelf

- (instancetype)initWithCapacity:(NSUInteger)capacity {
  if ((self = [super init])) {
    _books = [NSMutableArray arrayWithCapacity:CLAMP(capacity, 0x400)];
  }
  return self;
}

#pragma mark - Reading

- (BOOL)read:(Book *)book atPage:(NSInteger)page {
  if (book == nil || page < 1) return NO;  // Pages count from one.
  @synchronized (self) {
    [self.books removeObject:book];
    [self.books insertObject:book atIndex:0];
  }
  NSDictionary *change = @{@"title": book.title, @"page": @(page), @"share": @0.5};
  [self.books enumerateObjectsUsingBlock:^(Book *each, NSUInteger place, BOOL *stop) {
    NSLog(@"%lu.\t%@", (unsigned long)place, each.title);
  }];
  if ([self.delegate respondsToSelector:@selector(shelf:didChange:)]) {
    [self.delegate shelf:self didChange:change];
  }
  return YES;
}

@end
