import webpack, { type Compiler } from 'webpack';

const ERRORS = ['Error', 'TypeError', 'RangeError'];

/** Leaves out the messages of the errors that some modules throw. Each error is still thrown, and keeps its type. */
export class BareErrorsPlugin {
  constructor(private readonly modules: RegExp) {}

  apply(compiler: Compiler): void {
    compiler.hooks.normalModuleFactory.tap('BareErrors', (factory) => {
      factory.hooks.parser.for('javascript/esm').tap('BareErrors', (parser) => {
        for (const name of ERRORS)
          parser.hooks.new.for(name).tap('BareErrors', ({ range }) => {
            const { module } = parser.state;
            if (!range || !this.modules.test(module.resource)) return undefined;
            module.addPresentationalDependency(
              new webpack.dependencies.ConstDependency(`new ${name}()`, range),
            );
            return true;
          });
      });
    });
  }
}
