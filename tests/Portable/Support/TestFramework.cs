#if NET
global using Microsoft.VisualStudio.TestTools.UnitTesting;

[assembly: Parallelize(Scope = ExecutionScope.ClassLevel)]
#else
global using nanoFramework.TestFramework;
#endif
