using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace ThermalBridge.Tests;

/// <summary>A running program, by default the built thermalbridge. Disposing of it ends it.</summary>
internal sealed partial class Tool : IDisposable
{
    /// <summary>Only a hang reaches it, even on a loaded machine.</summary>
    public static readonly TimeSpan Deadline = TimeSpan.FromSeconds(180);

    private readonly Process _process;
    private readonly Task<string> _errors;

    public Tool(string program, IEnumerable<string> arguments, string folder = null)
    {
        _process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder ?? "",
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.Latin1,
        });
        _errors = OnItsOwnThread(_process.StandardError.ReadToEnd);
    }

    public static Tool Start(params string[] arguments) => new("dotnet", [Path.Combine(AppContext.BaseDirectory, "thermalbridge.dll"), .. arguments]);

    public static Result Run(string input, params string[] arguments) => Run(Encoding.UTF8.GetBytes(input), arguments);

    public static Result Run(byte[] input, params string[] arguments)
    {
        using Tool tool = Start(arguments);
        return tool.Finish(input);
    }

    /// <summary>The full path of an installed program, or null.</summary>
    public static string Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    /// <summary>Sends a line to the console on stdin, and gives its final line.</summary>
    public string Ask(string line)
    {
        _process.StandardInput.Write(line + "\n");
        _process.StandardInput.Flush();
        return AwaitLine(reply => reply.StartsWith("ok", StringComparison.Ordinal) || reply.StartsWith("err ", StringComparison.Ordinal));
    }

    public string AwaitLine(Func<string, bool> isWanted) => Await(OnItsOwnThread(() =>
    {
        string line;
        while ((line = _process.StandardOutput.ReadLine()) != null && !isWanted(line))
        {
        }

        return line;
    }));

    /// <summary>Sends the last of the input, and waits for the program to end.</summary>
    public Result Finish(byte[] input = null)
    {
        Task<string> output = OnItsOwnThread(_process.StandardOutput.ReadToEnd);
        try
        {
            _process.StandardInput.BaseStream.Write(input ?? []);
            _process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended without reading, and its output says why.
        }

        Assert.IsTrue(_process.WaitForExit(Deadline), "the program did not end");
        return new Result(_process.ExitCode, LinkEvent().Replace(Await(output), ""), Await(_errors));
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit(Deadline);
        _process.Dispose();
    }

    private static Task<string> OnItsOwnThread(Func<string> read) =>
        Task.Factory.StartNew(read, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static string Await(Task<string> task)
    {
        Assert.IsTrue(task.Wait(Deadline), "the program's output did not come");
        return task.Result;
    }

    [GeneratedRegex(@"^! (core|camera) (found|lost|back|restored)\b.*\n", RegexOptions.Multiline)]
    private static partial Regex LinkEvent();

    /// <summary>The output is without the devices' link events, whose place among the replies depends on the machine's speed.</summary>
    internal sealed record Result(int ExitCode, string Output, string Errors);
}
