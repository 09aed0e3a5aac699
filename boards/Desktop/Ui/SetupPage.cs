using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using ThermalBridge.Hardware;

namespace ThermalBridge.Desktop.Ui;

/// <summary>"thermalbridge ui": serves the set-up page until Ctrl+C.</summary>
internal sealed class SetupPage(int httpPort, bool opensBrowser)
{
    /// <summary>For a board on a serial port.</summary>
    public void Serve(string portName, int baudRate)
    {
        using var port = NamedPort.Open(portName, baudRate);
        Serve(port, null, $"the board on {portName}");
    }

    /// <summary>For a desktop board in this process. The page reaches it by its console too.</summary>
    public void ServeDesktopBoard(BoardPlan plan)
    {
        (MemoryPort hostEnd, MemoryPort boardEnd) = MemoryPort.Cable();
        using var board = DesktopBoard.OpenOn(plan, boardEnd);
        Serve(hostEnd, board, "the desktop board");
    }

    private static Task OnItsOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static void OpenBrowser(string address)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("thermalbridge: no browser could be started; open that address in one");
        }
    }

    private void Serve(ISerialPort port, DesktopBoard? board, string subject)
    {
        var hub = new PageHub();
        var link = new ConsoleLink(port, new SystemClock(), hub);
        using WebApplication server = PageServer.Build(httpPort, hub, link);
        try
        {
            server.Start();
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            string cause = exception.GetBaseException().Message;
            throw new UsageException($"cannot listen on port {httpPort}: {cause}; choose another --http-port, or none");
        }

        string address = server.Urls.Single();
        Console.WriteLine($"The set-up page is at {address}");
        Console.WriteLine($"It shows {subject}. End with Ctrl+C.");

        CancellationToken stop = server.Lifetime.ApplicationStopping;
        List<Task> workers = [OnItsOwnThread(() => link.Run(stop))];
        if (board != null)
        {
            workers.Add(OnItsOwnThread(() => board.Serve(stop)));
        }

        if (opensBrowser)
        {
            OpenBrowser(address);
        }

        // A worker ends early only by a fault, and a page without it would wait for ever.
        Task.WhenAny(workers).ContinueWith(_ => server.Lifetime.StopApplication(), TaskScheduler.Default);
        server.WaitForShutdown();
        Task.WaitAll(workers);
    }
}
