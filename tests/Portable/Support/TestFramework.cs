#if NET
global using Microsoft.VisualStudio.TestTools.UnitTesting;

[assembly: Parallelize(Scope = ExecutionScope.ClassLevel)]
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("ThermalBridge.DesktopTests")]
#else
global using nanoFramework.TestFramework;
#endif
